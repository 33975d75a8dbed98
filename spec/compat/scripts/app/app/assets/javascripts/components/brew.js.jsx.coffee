#= require ./title

Heading = Title
@Brew = (props) -> `<section><Heading /><p>Cups: {props.cups}</p></section>`
