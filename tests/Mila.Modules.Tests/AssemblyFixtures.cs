[assembly: AssemblyFixture(typeof(TestCluster))]
