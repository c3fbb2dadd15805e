using Mila.SharedKernel.Privacy;

namespace Mila.Domain.Tests;

public sealed class PropertiesTests
{
    [Fact]
    public async Task A_failing_sequence_is_shrunk_to_the_steps_that_matter()
    {
        var failure = await Assert.ThrowsAsync<InvalidOperationException>(() => Properties.ForAllSequencesAsync(
            count: 1,
            random => Enumerable.Range(0, 200).Select(_ => random.Next(10)),
            steps => steps.SkipWhile(step => step != 7).Contains(3) ? throw new ArgumentException("3 after 7") : Task.CompletedTask));

        Assert.Equal(("Seed 1 fails, shrunk to:\n7\n3", "3 after 7"), (failure.Message, failure.InnerException?.Message));
    }
}
