const UserList = () => <Card>Users, and no Report</Card>;
