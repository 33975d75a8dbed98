window.errors = [];
addEventListener("error", (event) => window.errors.push(event.message));
console.error = (...values) => window.errors.push(values.join(" "));
