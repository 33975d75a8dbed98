import React from "react";

export default class Stock extends React.Component {
  render() {
    return <p>{this.props.left} left in stock</p>;
  }
}
