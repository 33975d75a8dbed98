function Greeting(props) {
  return <React.Fragment>{`${props.salutation}, ${props.firstName}!`}</React.Fragment>;
}

Greeting.propTypes = {
  firstName: PropTypes.string,
};

Greeting.defaultProps = {
  salutation: "Hello",
};
