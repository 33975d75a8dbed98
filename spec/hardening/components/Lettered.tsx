import "./lettered.css";

export default function Lettered() {
  return <p className="lettered">lettered</p>;
}
