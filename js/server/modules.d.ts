declare module "react-mount:modules" {
  const modules: import("./renderer").AppModules;
  export default modules;
}
