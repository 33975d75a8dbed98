const Card = ({ children }) => <article>{children}</article>;
