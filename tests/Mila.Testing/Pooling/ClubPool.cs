using System.Collections.Concurrent;

namespace Mila.Testing.Pooling;

/// <summary>The clubs that no test is using. There are only ever as many as were in use at once.</summary>
internal sealed class ClubPool : IAsyncDisposable
{
    private readonly ConcurrentStack<PooledClub> _free = new();

    public async Task<PooledClub> TakeAsync() => _free.TryPop(out var club) ? club : new(await ReusableDatabase.CreateAsync());

    public async Task GiveBackAsync(PooledClub club)
    {
        if (await club.TryResetAsync())
        {
            _free.Push(club);
        }
        else
        {
            await club.DisposeAsync();
        }
    }

    public async ValueTask DisposeAsync()
    {
        while (_free.TryPop(out var club))
        {
            await club.DisposeAsync();
        }
    }
}
