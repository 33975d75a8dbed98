# frozen_string_literal: true

RSpec.describe "Pages changed by other libraries" do
  def expect_counter_to_leave_and_come_back
    wait_for_islands
    click_on "Other"
    expect(page).to have_text "the table"
    run_js "history.back()"

    eventually { expect(trace).to eq ["effect Count", "cleanup Count", "effect Count"] }
    click_on "Count: 0"
    expect(page).to have_text "Count: 1child", count: 1
  end

  it "follows Turbolinks 5, back as well" do
    define_page :other, %(<%= react_component "Specs/Table" %>), with: ["turbolinks"]
    visit_page %(<%= react_component("Counter") { "child" } %><a href="/pages/other">Other</a>), with: ["turbolinks"]

    expect_counter_to_leave_and_come_back
  end

  it "follows pjax, back as well" do
    define_page(:other) { render inline: %(<%= react_component "Specs/Table" %>) }
    visit_page <<~ERB, with: %w[jquery pjax]
      <div id="box"><%= react_component("Counter") { "child" } %></div><a href="/pages/other">Other</a>
      <script>$(document).pjax("a", "#box", { timeout: 0 })</script>
    ERB

    expect_counter_to_leave_and_come_back
  end

  it "follows jQuery's html()" do
    visit_page %(<div id="box"><%= react_component "Counter", label: "Old" %></div>), with: ["jquery"]
    wait_for_islands
    run_js "$('#box').html(arguments[0])", render_erb(%(<%= react_component "Counter", label: "New" %>))

    eventually { expect(trace).to eq ["effect Old", "cleanup Old", "effect New"] }
  end
end
