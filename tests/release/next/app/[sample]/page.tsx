import { samples } from '../samples';

export default async function Page({ params }: { params: Promise<{ sample: string }> }) {
  return (
    <main>
      {samples[(await params).sample]}
      <footer>Below the view</footer>
    </main>
  );
}
