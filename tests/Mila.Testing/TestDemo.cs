using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Testing;

public static class TestDemo
{
    /// <summary>Fills the club as <c>mila demo</c> does.</summary>
    public static async Task<DemoClub> FillDemoAsync(this TestClub club, int members = 60)
    {
        var demo = new DemoClub(members, TestAccounts.Password);
        await club.SendAsync(new FillDemoClub(demo));
        return demo;
    }
}
