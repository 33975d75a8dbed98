export default () => ({ wrap: (tree) => tree, styles: () => "<style>mark { color: rgb(1, 2, 3) }</style>" });
