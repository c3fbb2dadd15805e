using MediatR;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Mila.Accounts.Contracts;
using Mila.Membership.Contracts;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Modules.Tests.Access;

/// <summary>Requests that take their permission from the test. Those that have nothing to count answer "reached".</summary>
internal static class ScopeTrial
{
    public const string Reached = "reached";

    public static void AddTo(IServiceCollection services)
    {
        Type[] requests =
        [
            typeof(Unscoped), typeof(ReadOfMember), typeof(ChangeOfMember), typeof(ReadOfUser), typeof(ReadOfActingUser),
            typeof(ReadOfUncheckedRecord),
        ];
        foreach (var request in requests)
        {
            var contract = typeof(IRequestHandler<,>).MakeGenericType(request, typeof(Result<string>));
            services.AddScoped(contract, typeof(Reach<>).MakeGenericType(request));
        }

        services.AddScoped<IRequestHandler<CountInScope, Result<string>>, Count>();
        services.AddScoped<IRequestHandler<CountEveryone, Result<string>>, Count>();
    }

    internal sealed record Unscoped(Permission Permission) : IQuery<string>;

    internal sealed record ReadOfMember(Permission Permission, Guid MemberId) : IQuery<string>, IAboutMember;

    internal sealed record ChangeOfMember(Permission Permission, Guid MemberId) : ICommand<string>, IAboutMember;

    internal sealed record ReadOfUser(Permission Permission, Guid? UserId) : IQuery<string>, IAboutUser;

    internal sealed record ReadOfActingUser(Permission Permission) : IQuery<string>, IAboutActingUser;

    internal sealed record ReadOfUncheckedRecord(Permission Permission) : IQuery<string>, IAboutOneRecord;

    internal sealed record CountInScope(Permission Permission) : IQuery<string>, IReadsThroughScope;

    internal sealed record CountEveryone(Permission Permission) : IQuery<string>, IReadsThroughScope;

    private sealed class Reach<TRequest> : IHandler<TRequest, string>
        where TRequest : IUseCase, IRequest<Result<string>>
    {
        public Task<Result<string>> Handle(TRequest request, CancellationToken cancellationToken) => Task.FromResult(Result.Of(Reached));
    }

    private sealed class Count(MemberAccess access) : IHandler<CountInScope, string>, IHandler<CountEveryone, string>
    {
        public Task<Result<string>> Handle(CountInScope request, CancellationToken cancellationToken) =>
            CountAsync(access.InScopeOf(request.Permission));

        public Task<Result<string>> Handle(CountEveryone request, CancellationToken cancellationToken) =>
            CountAsync(access.ReadAllMembers());

        private static async Task<Result<string>> CountAsync(MemberSet set) =>
            $"{await set.Members.CountAsync()} members, {await set.CustomValues.CountAsync()} values, "
            + $"{await set.GroupLinks.CountAsync()} links, {await set.PastMemberships.CountAsync()} past";
    }
}
