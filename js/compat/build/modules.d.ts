declare module "react-mount:server-script" {
  const source: string;
  export default source;
}
