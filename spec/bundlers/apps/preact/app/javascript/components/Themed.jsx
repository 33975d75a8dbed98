import { createContext, useContext, useEffect, useRef, useState } from "react";

const Theme = createContext("light");

function Button() {
  const clicks = useRef(0);
  const [effect, setEffect] = useState("");
  useEffect(() => setEffect("first effect"), []);

  return (
    <button type="button" onClick={() => clicks.current++}>
      {useContext(Theme)}, {clicks.current} clicks, {effect}
    </button>
  );
}

export default function Themed() {
  return (
    <Theme.Provider value="dark">
      <Button />
    </Theme.Provider>
  );
}
