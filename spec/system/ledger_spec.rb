# frozen_string_literal: true

RSpec.describe "The ledger" do
  before do
    Record.delete_all
    Record.create!(date: "2026-01-05", title: "Invoice", amount: 1000)
    Record.create!(date: "2026-02-01", title: "Rent", amount: "-400.50")
  end

  def open_ledger
    visit "/"
    expect(page).to have_css("#totals[data-react-status=mounted]").and have_css("#records[data-react-status=mounted]")
  end

  def open_live_ledger
    open_ledger
    expect(page).to have_css("turbo-cable-stream-source[connected]", visible: :all)
  end

  def have_totals(balance, credit, debit)
    have_css("#totals", exact_text: "Balance #{balance} Credit #{credit} Debit #{debit}", normalize_ws: true)
  end

  def row(title) = find("tbody", text: title)

  def add_record(title, amount)
    click_on "New record"
    fill_in "Title", with: title
    fill_in "Amount", with: amount
    click_on "Add record"
  end

  def edit_record(current_title, **fields)
    row(current_title).click_on "Edit"
    fields.each { |name, value| find("#records input[name='record[#{name}]']").set(value) }
    click_on "Save"
  end

  def downloaded?(name) = js("performance.getEntriesByType('resource').map((entry) => entry.name)").any?(/#{name}-/)

  it "sends the records and totals as HTML, newest first" do
    html = Capybara.string(Net::HTTP.get(URI("#{page.server.base_url}/")))

    expect(html.all("tbody td:nth-child(-n+3)").map(&:text))
      .to eq ["Feb 1, 2026", "Rent", "-$400.50", "Jan 5, 2026", "Invoice", "+$1,000.00"]
    expect(html.all("#totals dd").map(&:text)).to eq ["$599.50", "$1,000.00", "-$400.50"]
  end

  it "hydrates both pages without an error" do
    page.driver.browser.page.command("Page.addScriptToEvaluateOnNewDocument", source: <<~JS)
      window.errors = [];
      addEventListener("error", (event) => errors.push(event.message));
      console.error = (...parts) => errors.push(parts.join(" "));
    JS
    open_ledger
    click_on "New record"
    click_on "Close"
    click_on "Report"

    expect(page).to have_css("[data-react-class=ReportScreen][data-react-status=mounted]")
    expect(page_errors).to be_empty
  end

  it "formats money in the currency that react_context gives" do
    allow(Rails.configuration.x).to receive(:currency).and_return("EUR")
    open_ledger

    expect(page).to have_totals("€599.50", "€1,000.00", "-€400.50")
  end

  it "adds a record through the Rails form in the dialog, which then closes and is blank again" do
    open_ledger
    add_record "<b>Tea</b> & cake", "-9.5"

    expect(page).to have_no_css("dialog[open]")
    expect(row("<b>Tea</b> & cake")).to have_text("-$9.50")
    expect(page).to have_totals("$590.00", "$1,000.00", "-$410.00")

    click_on "New record"
    expect(page).to have_field("Title", with: "").and have_text("Money going out is a negative amount.")
  end

  it "keeps the dialog open, with what was typed, until the record is valid" do
    open_ledger
    add_record "", "12"

    expect(page).to have_css("dialog [role=alert]", text: "Title can't be blank").and have_field("Amount", with: "12")

    fill_in "Title", with: "Refund"
    click_on "Add record"
    expect(page).to have_totals("$611.50", "$1,012.00", "-$400.50")
  end

  it "edits a record in its row, with no help from Action Cable" do
    allow(ActionCable.server).to receive(:broadcast)
    open_ledger
    edit_record "Rent", title: "Studio", amount: "-300"

    expect(row("Studio")).to have_text("-$300.00")
    expect(page).to have_totals("$700.00", "$1,000.00", "-$300.00")
  end

  it "shows why an edit is invalid, and forgets it on Cancel" do
    open_ledger
    edit_record "Rent", amount: "0"
    expect(page).to have_css("#records [role=alert]", text: "Amount must be other than 0")

    click_on "Cancel"
    expect(row("Rent")).to have_text("-$400.50").and have_no_css("[role=alert]")
  end

  it "deletes records, down to an empty ledger" do
    open_ledger
    accept_confirm { row("Rent").click_on "Delete" }
    expect(page).to have_totals("$1,000.00", "$1,000.00", "$0.00")

    accept_confirm { row("Invoice").click_on "Delete" }
    expect(page).to have_text("No records yet").and have_totals("$0.00", "$0.00", "$0.00")
  end

  it "refuses a change that lacks the page's CSRF token" do
    open_ledger
    run_js "document.querySelector('meta[name=csrf-token]').remove()"
    edit_record "Rent", title: "Forged"

    expect(page).to have_css("[role=alert]", text: "The change was refused")
    expect { page.raise_server_error! }.to raise_error(ActionController::InvalidAuthenticityToken)
    expect(Record.pluck(:title)).to contain_exactly("Invoice", "Rent")
  end

  it "downloads the chart when it is scrolled to, and draws the latest balance" do
    20.times { |day| Record.create!(date: Date.new(2026, 3, day + 1), title: "Tip", amount: 1) }
    open_ledger
    add_record "Bonus", "100"
    expect(page).to have_totals("$719.50", "$1,120.00", "-$400.50")
    expect(downloaded?("BalanceChart")).to be false

    scroll_to find("#chart")
    expect(page).to have_css("#chart svg[aria-label$='to $719.50']")
    expect(downloaded?("BalanceChart")).to be true
  end

  it "updates a second browser over Action Cable, and leaves its half-typed forms alone" do
    using_session(:second) do
      open_live_ledger
      row("Rent").click_on "Edit"
      find("#records [aria-label=Title]").set("Rent for Febr")
      click_on "New record"
      fill_in "Title", with: "Half a thou"
    end

    open_ledger
    add_record "Bonus", "100"

    using_session(:second) do
      expect(page).to have_totals("$699.50", "$1,100.00", "-$400.50").and have_css("tbody", text: "Bonus")
      expect(page).to have_field("Title", with: "Half a thou", focused: true)
      expect(find("#records [aria-label=Title]").value).to eq "Rent for Febr"
    end
  end

  it "renders the report from its controller, inside the layout, and works after going back" do
    open_ledger
    click_on "Report"
    expect(page).to have_css("[data-react-class=ReportScreen][data-react-status=mounted]")
    expect(page).to have_css("nav [aria-current]", text: "Report")
    expect(page).to have_css("section:first-of-type", text: /February 2026\s+-\$400.50/)

    click_on "Show best first"
    expect(page).to have_css("section:first-of-type", text: /January 2026\s+\+\$1,000.00/)

    page.go_back
    add_record "Bonus", "100"
    expect(page).to have_totals("$699.50", "$1,100.00", "-$400.50")
  end

  it "searches, loads more and polls, all through the search's own action" do
    12.times { |day| Record.create!(date: Date.new(2026, 3, day + 1), title: "Coffee", amount: -2) }
    open_ledger
    run_js "window.setInterval = (poll) => { window.poll = poll }"
    click_on "Search"
    expect(page).to have_text("14 found, adding up to +$575.50").and have_css("li", count: 10)

    fill_in "Title", with: "coff"
    expect(page).to have_text("12 found, adding up to -$24.00")
    click_on "Load more"
    expect(page).to have_css("li", count: 12).and have_no_button("Load more")

    Record.create!(date: "2026-04-01", title: "Coffee beans", amount: -10)
    run_js "poll()"
    expect(page).to have_text("13 found, adding up to -$34.00").and have_field("Title", with: "coff")
  end

  it "seeds an empty ledger once" do
    Record.delete_all

    expect { Rails.application.load_seed }.to change(Record, :count).from(0)
    expect { Rails.application.load_seed }.not_to change(Record, :count)
  end
end
