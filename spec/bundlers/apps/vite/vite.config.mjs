const browser = { outDir: "public/vite", manifest: true, rollupOptions: { input: "app/javascript/application.js" } };

export default ({ isSsrBuild }) => ({
  base: "/vite/",
  publicDir: false,
  build: isSsrBuild ? {} : browser,
  ssr: { noExternal: true },
});
