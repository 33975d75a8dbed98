import React, { Fragment, Suspense, useId } from "react";
import dot from "../../fixtures/components/Specs/Styled/dot.svg";
import "../../fixtures/components/Specs/Styled/plain.css";

// Older Reacts have no view transitions.
const Transition = React.ViewTransition ?? Fragment;

// What an app has to do itself, where React leaves the escaping to it.
const raw = (text) => ({ dangerouslySetInnerHTML: { __html: text.replace(/<(?=\/?(script|style))/gi, "\\u003c") } });

const PLACES = {
  text: (text) => (
    <p>
      {text}
      {text}
    </p>
  ),
  attribute: (text) => <i title={text} />,
  url: (text) => <a href={text}>profile</a>,
  style: (text) => <style>{text}</style>,
  rawStyle: (text) => <style {...raw(text)} />,
  hoistedStyle: (text, key) => (
    <style href={`sheet${key}`} precedence="low">
      {text}
    </style>
  ),
  script: (text) => <script type="application/ld+json">{JSON.stringify({ text })}</script>,
  rawScript: (text) => <script type="text/plain" {...raw(text)} />,
  title: (text) => <title>{text}</title>,
  meta: (text) => <meta name="description" content={text} />,
  textarea: (text) => <textarea defaultValue={text} />,
};

function Wait({ state, children }) {
  if (!state.ready) throw Promise.resolve().then(() => Object.assign(state, { ready: true }));
  return children;
}

export default function Hostile({ parts, suspend, transition, ids, ...slots }) {
  const id = useId();
  const placed = parts.map(([place, text], key) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: the list never changes.
    <Fragment key={key}>{place === "slot" ? <div>{slots[text]}</div> : PLACES[place](text, key)}</Fragment>
  ));
  const content = (
    <Wait state={{ ready: !suspend }}>
      <section id={ids ? id : undefined}>{placed}</section>
      <img src={dot} alt="" />
    </Wait>
  );
  if (!transition) return suspend ? <Suspense>{content}</Suspense> : content;

  const fallback = parts.filter(([place]) => place.startsWith("raw")).map(([place, text]) => PLACES[place](text));
  return (
    <Transition>
      <Suspense fallback={React.createElement("div", null, ...fallback)}>{content}</Suspense>
    </Transition>
  );
}
