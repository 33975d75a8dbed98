import { forwardRef, memo } from "react";

const Forwarded = forwardRef((_props, ref) => <p ref={ref}>Old forwardRef</p>);

export default memo(function Wrapped() {
  return (
    <>
      <p>Old memo</p>
      <Forwarded />
    </>
  );
});
