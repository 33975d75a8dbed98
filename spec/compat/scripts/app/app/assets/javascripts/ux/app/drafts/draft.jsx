const Draft = () => <p>Draft</p>;
