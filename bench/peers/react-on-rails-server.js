import ReactOnRails from "react-on-rails";
import Table from "../components/Table";

ReactOnRails.register({ Table });
