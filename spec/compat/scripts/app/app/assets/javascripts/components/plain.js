const Plain = () => React.createElement("p", null, "Plain script");
