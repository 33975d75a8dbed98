# frozen_string_literal: true

require_relative "support/editing"

RSpec.describe "A folder that a script reads, in development" do
  include_context "with a development server"

  {
    "import.meta.glob" => 'Object.values(import.meta.glob("../../../lib/words/**/*.ts", { eager: true, import: "default" }))',
    "require.context" => '((all) => all.keys().map((key) => all(key).default))(require.context("../../../lib/words", true, /ts$/))'
  }.each do |name, words|
    it "shows a new, an edited and a deleted file of #{name}, and keeps the component's state" do
      app.write "lib/words/a.ts", 'export default "ant";'
      component "_words.ts", "export default #{words}.join();"
      open_counter(counter: %(import words from "./_words";\n#{Editing::COUNTER.sub("{count}<", "{count} ({words})<")}))
      expect(page).to have_button("Clicks: 1 (ant)")

      app.write "lib/words/more/b.ts", 'export default "bee";'
      expect(page).to have_button("Clicks: 1 (ant,bee)")
      app.edit "lib/words/more/b.ts", "bee", "bat"
      expect(page).to have_button("Clicks: 1 (ant,bat)")
      app.root.join("lib/words/a.ts").delete
      expect(page).to have_button("Clicks: 1 (bat)")
      expect([reloaded?, overlay]).to eq [false, nil]
    ensure
      FileUtils.rm_rf(app.root.join("lib/words"))
    end
  end
end
