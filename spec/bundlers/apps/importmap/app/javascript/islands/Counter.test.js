export default () => "A test is no component";
