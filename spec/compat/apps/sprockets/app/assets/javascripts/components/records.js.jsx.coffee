@Records = createReactClass
  propTypes:
    records: PropTypes.array

  getInitialState: ->
    records: @props.records

  add: ->
    @setState records: @state.records.concat(id: @state.records.length + 1, title: "Tea", amountCents: 350)

  render: ->
    rows = @state.records.map (record) ->
      `<li key={record.id}>{record.title + " " + Money.format(record.amountCents)}</li>`

    `<div>
      <ul>{rows}</ul>
      <button type="button" onClick={this.add}>Add record</button>
    </div>`
