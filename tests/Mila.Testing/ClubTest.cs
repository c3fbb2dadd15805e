namespace Mila.Testing;

/// <summary>Gives each test a club of its own.</summary>
public abstract class ClubTest : IAsyncLifetime
{
    protected TestClub Club { get; private set; } = null!;

    public virtual async ValueTask InitializeAsync() => Club = await TestClub.CreateAsync();

    public virtual async ValueTask DisposeAsync()
    {
        foreach (var line in Club.Log.Lines)
        {
            TestContext.Current.TestOutputHelper?.WriteLine(line);
        }

        await Club.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    protected static DateOnly Day(string isoDate) => DateOnly.ParseExact(isoDate, "yyyy-MM-dd");
}
