const Report = () => (
  <Card>
    Report by <Avatar />
  </Card>
);
