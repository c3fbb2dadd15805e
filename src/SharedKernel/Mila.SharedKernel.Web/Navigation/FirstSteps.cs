using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.SharedKernel.Web.Navigation;

/// <summary>The first steps that the actor may take, for the start page and for the pages on which a step ends.</summary>
public sealed class FirstSteps(IEnumerable<IFirstStep> sources, ActorContext actors)
{
    public async Task<IReadOnlyList<FirstStep>> ListAsync(CancellationToken cancellation)
    {
        List<FirstStep> steps = [];
        foreach (var source in sources.Where(source => actors.May(source.Permission)))
        {
            if (await source.DescribeAsync(cancellation) is { } step)
            {
                steps.Add(step);
            }
        }

        return [.. steps.OrderBy(step => step.Order).ThenBy(step => step.IsFallback).DistinctBy(step => step.Order)];
    }

    public async Task<FirstStep?> NextAsync(CancellationToken cancellation) =>
        (await ListAsync(cancellation)).FirstOrDefault(step => !step.IsDone);
}
