function useToggle() {
  const [on, setOn] = React.useState(false);
  return [on, () => setOn(!on)];
}
