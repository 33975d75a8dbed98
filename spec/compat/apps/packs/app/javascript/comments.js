import React from "react";

window.Comments = { NewForm: () => React.createElement("input", { placeholder: "New comment" }) };
