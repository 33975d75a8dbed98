const Shelf = () => (
  <div>
    <Badge /> <Basket />
  </div>
);
