Comments.NewForm = createReactClass({
  propTypes: {
    authorName: PropTypes.string.isRequired,
  },

  getInitialState: () => ({ posted: [] }),

  keepBody: function (input) {
    this.body = input;
  },

  post: function () {
    this.setState({ posted: this.state.posted.concat(this.body.value) });
  },

  render: function () {
    return (
      <div>
        <input ref={this.keepBody} placeholder={`Comment as ${this.props.authorName}`} />
        <button type="button" onClick={this.post}>
          Post
        </button>
        {this.state.posted.map((body) => (
          <blockquote key={body}>{body}</blockquote>
        ))}
      </div>
    );
  },
});
