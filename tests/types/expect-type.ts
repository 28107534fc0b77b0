type IsSame<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<string>()` compiles only if the type is exactly that, so `any` does not pass. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(
    ...mismatch: IsSame<Actual, Expected> extends true ? [] : [actual: Actual, never]
  ): null;
};
