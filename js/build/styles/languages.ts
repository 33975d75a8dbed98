export const SASS = /\.s[ac]ss$/i;
export const UNSUPPORTED = /\.(less|styl|stylus|sss)$/i;
export const STYLESHEET = /\.(css|pcss|postcss|s[ac]ss|less|styl|stylus|sss)$/i;
export const CSS_MODULE = new RegExp(`\\.module${STYLESHEET.source}`, "i");
