# frozen_string_literal: true

RSpec.describe "A component's assets and workers" do
  # Exports a function `answer`, which returns 42.
  wasm = "0061736d010000000105016000017f03020100070a0106616e7377657200000a06010400412a0b"
  svg = %(<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path stroke-width="2" d="M0 0h9"/></svg>)

  component = <<~TSX
    import { useEffect, useState } from "react";
    import Imported from "./_module.ts?worker";
    import init from "./answer.wasm?init";
    import styles from "./Card.module.scss";
    import Pin from "./pin.svg?react";
    import upper from "./UPPER.SVG";

    const first = (port) => new Promise((resolve) => { port.onmessage = ({ data }) => resolve(data); });
    const computed = (name) => new URL(`./${name}.svg`, import.meta.url).href;

    export default function Card() {
      const [heard, setHeard] = useState("");
      useEffect(() => {
        const url = new URL("./_module.ts", import.meta.url);
        Promise.all([
          first(new Worker(new URL("./_module.ts", import.meta.url), { type: "module" })),
          first(new Worker(url, { type: "module" })),
          first(new Imported()),
          first(new Worker(new URL("./_classic.js", import.meta.url))),
          first(new SharedWorker(new URL("./_shared.ts", import.meta.url)).port),
          init().then(({ exports }) => exports.answer()),
          computed("pin") === document.images[1].getAttribute("src"),
        ]).then((all) => setHeard(all.join()));
      }, []);
      return (
        <main className={styles.card}>
          <img src={new URL("./pin.svg", import.meta.url).href} /><img src={computed("pin")} /><img src={upper} />
          <Pin /><p>{heard}</p>
        </main>
      );
    }
  TSX

  before do
    folder = use_scratch_components(
      "Card.tsx" => component, "pin.svg" => svg, "UPPER.SVG" => "#{svg}\n",
      "Card.module.scss" => "$red: 7; .card { color: rgb($red, 0, 0) }",
      "_module.ts" => <<~TS,
        import init from "./answer.wasm?init";
        postMessage(`module ${(await init()).exports.answer()} ${process.env["NODE" + "_ENV"]}`);
      TS
      "_classic.js" => <<~JS,
        importScripts();
        fetch(new URL("./pin.svg", import.meta.url)).then(({ status }) => postMessage(`classic ${status}`));
      JS
      "_shared.ts" => %(onconnect = ({ ports }: MessageEvent) => ports[0].postMessage("shared");)
    )
    folder.join("answer.wasm").binwrite([wasm].pack("H*"))
  end

  [false, true].each do |hosted|
    it "hydrates and runs them #{hosted ? "from an asset_host" : "from the page's origin"}, with no blob in the policy" do
      host = "http://localhost:#{Capybara.current_session.server.port}"
      define_page(:main) do
        config.asset_host = host if hosted
        response.headers["Content-Security-Policy"] = "worker-src 'self'"
        render react_component: "Card", prerender: true
      end
      html = Nokogiri::HTML5(Rack::MockRequest.new(Rails.application).get("/pages/main").body)
      visit "/pages/main"

      expect(page).to have_text "#{"module 42 development," * 3}classic 200,shared,42,true"
      eventually { expect(js("[...document.images].map((one) => one.naturalWidth)")).to eq [9, 9, 9] }
      expect(html.css("main img").pluck(:src)).to all(start_with("#{host if hosted}/assets/react_mount/"))
      expect(js("getComputedStyle(document.querySelector('main')).color")).to eq "rgb(7, 0, 0)"
      expect(page).to have_css "main svg path[stroke-width='2']", visible: :all
      expect(page_errors).to be_empty
    end
  end
end
