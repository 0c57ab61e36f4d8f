export * from '../../grader/invisible.ts';
