document.addEventListener "click", ({ target }) ->
  if target.dataset.load
    fetch(target.dataset.load).then((response) -> response.text()).then (html) ->
      document.getElementById("more").innerHTML = html
      ReactRailsUJS.mountComponents "#more"
  else if target.hasAttribute "data-by-hand"
    ReactDOM.render React.createElement(Greeting, firstName: "Hand"), document.getElementById("by-hand")
