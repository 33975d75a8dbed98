// Types for the files other than scripts that a component can import. List "react-mount-rails/assets" in the
// `types` of tsconfig.json.

/// <reference path="./build-globals.d.ts" />
/// <reference path="./queries.d.ts" />

declare module "*.module.css" {
  const classes: Readonly<Record<string, string>>;
  export default classes;
}

declare module "*.module.scss" {
  const classes: Readonly<Record<string, string>>;
  export default classes;
}

declare module "*.module.sass" {
  const classes: Readonly<Record<string, string>>;
  export default classes;
}

declare module "*.module.pcss" {
  const classes: Readonly<Record<string, string>>;
  export default classes;
}

declare module "*.css" {}
declare module "*.scss" {}
declare module "*.sass" {}
declare module "*.pcss" {}

declare module "*.avif" {
  const url: string;
  export default url;
}

declare module "*.gif" {
  const url: string;
  export default url;
}

declare module "*.ico" {
  const url: string;
  export default url;
}

declare module "*.jpeg" {
  const url: string;
  export default url;
}

declare module "*.jpg" {
  const url: string;
  export default url;
}

declare module "*.png" {
  const url: string;
  export default url;
}

declare module "*.svg" {
  const url: string;
  export default url;
}

declare module "*.webp" {
  const url: string;
  export default url;
}

declare module "*.eot" {
  const url: string;
  export default url;
}

declare module "*.otf" {
  const url: string;
  export default url;
}

declare module "*.ttf" {
  const url: string;
  export default url;
}

declare module "*.woff" {
  const url: string;
  export default url;
}

declare module "*.woff2" {
  const url: string;
  export default url;
}

declare module "*.mp3" {
  const url: string;
  export default url;
}

declare module "*.mp4" {
  const url: string;
  export default url;
}

declare module "*.webm" {
  const url: string;
  export default url;
}

declare module "*.pdf" {
  const url: string;
  export default url;
}

declare module "*.apng" {
  const url: string;
  export default url;
}

declare module "*.bmp" {
  const url: string;
  export default url;
}

declare module "*.cur" {
  const url: string;
  export default url;
}

declare module "*.jfif" {
  const url: string;
  export default url;
}

declare module "*.jxl" {
  const url: string;
  export default url;
}

declare module "*.pjp" {
  const url: string;
  export default url;
}

declare module "*.pjpeg" {
  const url: string;
  export default url;
}

declare module "*.aac" {
  const url: string;
  export default url;
}

declare module "*.flac" {
  const url: string;
  export default url;
}

declare module "*.m4a" {
  const url: string;
  export default url;
}

declare module "*.mov" {
  const url: string;
  export default url;
}

declare module "*.ogg" {
  const url: string;
  export default url;
}

declare module "*.opus" {
  const url: string;
  export default url;
}

declare module "*.vtt" {
  const url: string;
  export default url;
}

declare module "*.wav" {
  const url: string;
  export default url;
}

declare module "*.wasm" {
  const url: string;
  export default url;
}

declare module "*.webmanifest" {
  const url: string;
  export default url;
}

declare module "*.GIF" {
  const url: string;
  export default url;
}

declare module "*.JPEG" {
  const url: string;
  export default url;
}

declare module "*.JPG" {
  const url: string;
  export default url;
}

declare module "*.PNG" {
  const url: string;
  export default url;
}

declare module "*.SVG" {
  const url: string;
  export default url;
}

declare module "*.WEBP" {
  const url: string;
  export default url;
}

declare module "*.MOV" {
  const url: string;
  export default url;
}

declare module "*.MP4" {
  const url: string;
  export default url;
}

declare module "*.PDF" {
  const url: string;
  export default url;
}

declare module "*.txt" {
  const text: string;
  export default text;
}
