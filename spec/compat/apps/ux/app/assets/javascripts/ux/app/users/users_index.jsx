const UsersIndex = ({ names }) => {
  const [open, toggle] = useToggle();

  return (
    <div>
      <h1>{`${names.length} users`}</h1>
      <Button onClick={toggle}>Show names</Button>
      {open && <p>{names.join(" and ")}</p>}
    </div>
  );
};
