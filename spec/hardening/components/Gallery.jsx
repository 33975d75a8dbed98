import React, { Fragment, lazy, Suspense, useState } from "react";
import dot from "../../fixtures/components/Specs/Styled/dot.svg";

// Older Reacts have no view transitions.
const Transition = React.ViewTransition ?? Fragment;
const Frame = lazy(async () => ({ default: ({ children }) => children }));
const Photo = ({ alt }) => <img src={dot} alt={alt} />;

const Later = ({ fallback, children }) => (
  <Transition>
    <Suspense fallback={fallback}>
      <Frame>{children}</Frame>
    </Suspense>
  </Transition>
);

export default function Gallery() {
  const [likes, setLikes] = useState(0);

  return (
    <>
      <Later fallback={<Suspense>waiting</Suspense>}>
        <div>
          <Photo alt="outer" />
          <Later fallback="waiting">
            <Photo alt="inner" />
          </Later>
          <button type="button" onClick={() => setLikes(likes + 1)}>
            Likes: {likes}
          </button>
        </div>
      </Later>
      <table>
        <tbody>
          <Later>
            <tr>
              <td>
                <Photo alt="cell" />
              </td>
            </tr>
          </Later>
        </tbody>
      </table>
    </>
  );
}
