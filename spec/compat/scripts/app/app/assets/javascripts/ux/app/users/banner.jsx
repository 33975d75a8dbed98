const Banner = () => <h2>{shout("sale")}</h2>;
