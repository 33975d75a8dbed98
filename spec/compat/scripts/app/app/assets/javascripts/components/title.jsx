class Title extends React.Component {
  text() {
    return "Title";
  }

  render() {
    return <h1>{this.text()}</h1>;
  }
}
