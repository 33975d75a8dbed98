const common = {
  mode: "production",
  optimization: { minimize: false },
  performance: false,
  // As in Shakapacker. It makes a context list each file under more names.
  resolve: { modules: [`${__dirname}/app/javascript`, "node_modules"], extensions: [".js", ".jsx", ".ts", ".tsx"] },
  module: { rules: [{ test: /\.[jt]sx$/, loader: "esbuild-loader", options: { jsx: "automatic", target: "es2022" } }] },
};

module.exports = [
  {
    ...common,
    entry: { application: "./app/javascript/application.js" },
    output: { path: `${__dirname}/public/packs`, publicPath: "/packs/" },
  },
  {
    ...common,
    target: "node",
    entry: "./app/javascript/server.js",
    output: { path: `${__dirname}/ssr`, filename: "server.cjs" },
  },
];
