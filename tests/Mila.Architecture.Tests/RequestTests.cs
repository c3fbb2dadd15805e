using FluentValidation;
using MediatR;
using Mila.Planted;

namespace Mila.Architecture.Tests;

public sealed class RequestTests
{
    [Fact]
    public void Every_request_declares_a_permission_and_can_be_refused() => new Rule<Type>(Product.Types)
    {
        AppliesTo = type => type.Is<IBaseRequest>(),
        Demands = type => type.Is<IUseCase>() && type.ArgumentsOf(typeof(IRequest<>)).Any(IsResult),
    }.HoldsAndCatches(typeof(RequestWithoutPermission), typeof(RequestWithoutResult));

    [Fact]
    public void Every_request_has_exactly_one_handler()
    {
        var handlers = Product.Types.Concat([typeof(PublicHandler), typeof(UnsealedHandler)])
            .SelectMany(type => type.ArgumentsOf(typeof(IRequestHandler<,>))).ToLookup(request => request);
        new Rule<Type>(Product.Types)
        {
            AppliesTo = type => type.Is<IBaseRequest>(),
            Demands = type => handlers[type].Count() == 1,
        }.HoldsAndCatches(typeof(RequestWithoutHandler), typeof(RequestWithTwoHandlers));
    }

    [Fact]
    public void Handlers_are_internal_and_sealed() => new Rule<Type>(Product.Types)
    {
        AppliesTo = type => type.ArgumentsOf(typeof(IRequestHandler<,>)).Any() || type.ArgumentsOf(typeof(INotificationHandler<>)).Any(),
        Demands = type => type is { IsVisible: false, IsSealed: true },
    }.HoldsAndCatches(typeof(PublicHandler), typeof(UnsealedHandler), typeof(UnsealedEventHandler));

    [Fact]
    public void Every_validator_is_registered() => new Rule<Type>(Product.Types)
    {
        AppliesTo = type => type.Is<IValidator>(),
        Demands = type => Product.Services.Any(service => service.ImplementationType == type && service.ServiceType.IsGenericType),
    }.HoldsAndCatches(typeof(UnregisteredValidator));

    private static bool IsResult(Type answer) => answer.ArgumentsOf(typeof(IResult<>)).Any();
}
