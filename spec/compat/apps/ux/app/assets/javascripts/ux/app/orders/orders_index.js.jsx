function OrdersIndex({ count }) {
  return <h1>{`${count} orders`}</h1>;
}
