const AdminDashboard = () => <Button>Run reports</Button>;
