# frozen_string_literal: true

pin "application"
pin "react", preload: false
pin "react-dom/client", to: "react-dom--client.js", preload: false
pin_all_from "app/javascript/islands", under: "islands", preload: false
