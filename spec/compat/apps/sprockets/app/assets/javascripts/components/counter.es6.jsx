class Counter extends React.Component {
  constructor(props) {
    super(props);
    this.state = { count: props.start };
  }

  render() {
    return (
      <button type="button" onClick={() => this.setState({ count: this.state.count + 1 })}>
        Count: {this.state.count}
      </button>
    );
  }
}
