//= require ../title

Comments.NewForm = class extends Title {
  text() {
    return `New comment, by ${typeof PropTypes.string}`;
  }
};
