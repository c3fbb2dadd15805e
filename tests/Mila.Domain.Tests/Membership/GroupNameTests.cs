using Mila.Membership.Register.Domain;

namespace Mila.Domain.Tests.Membership;

public sealed class GroupNameTests
{
    [Fact]
    public void Group_names_survive_sharing_a_cell()
    {
        string[] names = ["Board", "Youth, U12", "The \"Old\" Boys", "a;b"];

        Assert.Equal(names, GroupNames.Split(GroupNames.Join(names)));
        Assert.Equal(["A", "B", "C"], GroupNames.Split("A; B |C,"));
    }
}
