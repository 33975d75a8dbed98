import { tickets } from "../../../javascript/tickets";

tickets.first += 1;

export default () => <p>Basket</p>;
